// All that an empty list does without. Loading it starts the planning and the preparing of pictures.
import { followListAndSettings } from '../store/planning';
import { prepareAhead } from '../store/preparation';

export { RowList } from './RowList';

followListAndSettings();
prepareAhead();
