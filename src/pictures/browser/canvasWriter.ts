import { LABEL_FONTS, type Writer } from '../marks/labels';
import { withCanvas } from './canvas';

export const canvasWriter: Writer = ({ text, em, x, y, width, height }) =>
  withCanvas({ width, height }, (context) => {
    // Not translated: CSS.
    context.font = `bold ${em}px ${LABEL_FONTS}`;
    context.textAlign = 'left';
    context.fillText(text, x, y);
    return context.getImageData(0, 0, width, height);
  });
