import { NO_HISTORY } from '../model/captionHistory';
import { numberingFor, type FirstNumber, type Numbering } from '../model/numbering';
import type { Settings } from '../model/settings';
import { refuseIfBlocked, resolveTarget } from './destination';
import { placeInExistingTable } from './existingTable';
import type { RunOptions, SendRequest } from './job';
import { placeInNewTable } from './newTable';
import type { NumberedPlacement, Placement } from './placement';
import type { Destination, Reading } from './port';
import type { Preparation } from './preparation';
import { captionHistoryOf } from './surroundings';

function numberingAt({ survey }: Reading, settings: Settings): Numbering {
  return numberingFor(settings, settings.captions ? captionHistoryOf(survey) : NO_HISTORY);
}

function placementAt(
  destination: Destination,
  firstNumber: FirstNumber,
  request: SendRequest,
  preparation: Preparation,
): Placement {
  const { document, settings, pictures } = request;
  refuseIfBlocked(destination.cursor);
  const { page, change } = resolveTarget(destination, settings, document.canRestyleDocument);
  const { captionPoints } = destination.pageFacts;
  const input = { pictures, settings, preparation, page, captionPoints, firstNumber };
  return destination.cursor.kind === 'cell'
    ? placeInExistingTable(document.fillTable(), input)
    : placeInNewTable(document.newTable(change), input);
}

/** Prepares every picture for the place where the cursor is, without touching the document. */
export async function choosePlacement(
  request: SendRequest,
  preparation: Preparation,
  budget: number,
  options: RunOptions,
): Promise<NumberedPlacement> {
  const { document, settings, reusePage } = request;
  const early = await document.read(reusePage ? 'plan' : 'look');
  await placementAt(early, numberingAt(early, settings), request, preparation).prepare(0, budget, options);
  options.signal?.throwIfAborted();

  // Preparing can take a while, and the user may have clicked elsewhere. What is ready is reused.
  const destination = await document.read('write');
  refuseIfBlocked(destination.cursor);
  const numbering = numberingAt(destination, settings);
  numbering.format.notices.forEach((notice) => options.onNotice?.(notice));
  const placement = placementAt(destination, numbering, request, preparation);
  resolveTarget(destination, settings, document.canRestyleDocument).notices.forEach((notice) =>
    options.onNotice?.(notice),
  );
  await placement.prepare(0, budget, options);
  return { ...placement, numbering };
}
