import type { FirstNumber } from '../model/captions/caption';
import { NO_HISTORY } from '../model/captions/history';
import { numberingFor, type Numbering } from '../model/captions/numbering';
import type { Settings } from '../model/settings';
import { pictureControlsAt } from '../ooxml/read/controls';
import { captionHistoryOf } from './captionHistory';
import { refuseIfBlocked, resolveTarget } from './destination';
import { placeInExistingTable } from './existingTable';
import { placeFormAsNewTable } from './forms/asNewTable';
import { placeInControls } from './forms/controls';
import type { RunOptions, SendRequest } from './job';
import { placeInNewTable } from './newTable';
import type { NumberedPlacement, Placement } from './placement';
import type { Reading } from './port';
import type { Preparation } from './preparation';

function numberingAt({ survey }: Reading, settings: Settings): Numbering {
  // A form that asks for a number gets one, also with captions off.
  if (settings.form) return numberingFor({ ...settings, captions: true }, captionHistoryOf(survey));
  return numberingFor(settings, settings.captions ? captionHistoryOf(survey) : NO_HISTORY);
}

function placementAt(
  destination: Reading,
  firstNumber: FirstNumber,
  request: SendRequest,
  preparation: Preparation,
): Placement {
  const { document, settings, pictures } = request;
  refuseIfBlocked(destination.cursor);
  const { page, change } = resolveTarget(destination, settings, document.canRestyleDocument);
  const { captionPoints } = destination.pageFacts;
  const input = { pictures, settings, preparation, page, captionPoints, firstNumber };
  if (pictureControlsAt(destination.survey).length > 0) return placeInControls(document, destination, input);
  if (destination.cursor.kind === 'body' && settings.form)
    return placeFormAsNewTable(document.newTable(change), settings.form, input);
  return destination.cursor.kind === 'cell'
    ? placeInExistingTable(document.fillTable(), input)
    : placeInNewTable(document.newTable(change), input);
}

/** Prepares every picture for the place where the cursor is, without touching the document. */
export async function choosePlacement(
  request: SendRequest,
  early: Reading,
  preparation: Preparation,
  budget: number,
  options: RunOptions,
): Promise<NumberedPlacement> {
  const { document, settings } = request;
  const expected = numberingAt(early, settings);
  await placementAt(early, expected, request, preparation).prepare(0, budget, options);
  options.signal?.throwIfAborted();

  // Preparing can take a while, and the user may have clicked elsewhere. What is ready is reused.
  const destination = await document.read('write');
  refuseIfBlocked(destination.cursor);
  const numbering = destination.survey === early.survey ? expected : numberingAt(destination, settings);
  numbering.format.notices.forEach((notice) => options.onNotice?.(notice));
  const placement = placementAt(destination, numbering, request, preparation);
  resolveTarget(destination, settings, document.canRestyleDocument).notices.forEach((notice) =>
    options.onNotice?.(notice),
  );
  await placement.prepare(0, budget, options);
  return { ...placement, numbering };
}
