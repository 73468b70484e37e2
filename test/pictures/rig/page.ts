import { setCatalogue } from '../../../src/model/language/translate';
import { createBrowserLibrary } from '../../../src/pictures/browserLibrary';
import { driverOf } from './driver';

Object.assign(window, { setCatalogue, driver: driverOf(createBrowserLibrary()) });
