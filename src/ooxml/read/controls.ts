import { NS } from '../namespaces';
import { ancestor, attribute, child, descendants, isOn } from './nodes';
import type { Survey } from './survey';

export function isInLockedControl(element: Element): boolean {
  const control = ancestor(element, 'sdt');
  if (!control) return false;
  return (
    /contentLocked$/i.test(attribute(child(control, 'sdtPr', 'lock')) ?? '') || isInLockedControl(control)
  );
}

function controlOf(element: Element): Element | undefined {
  const control = ancestor(element, 'sdt');
  const properties = child(control, 'sdtPr');
  const isEmpty = (each: Element): boolean =>
    isOn(child(properties, 'showingPlcHdr')) || descendants(each, 'blip', NS.a).length === 0;
  return control && child(properties, 'picture') && isEmpty(control) ? control : undefined;
}

function controlsIn(paragraph: Element): Element[] {
  return descendants(paragraph, 'drawing').flatMap((drawing) => controlOf(drawing) ?? []);
}

/** The empty picture content controls from the cursor on, where its own paragraph or table has one. */
export function pictureControlsAt({ paragraphs, cursor }: Survey): Element[] {
  const table = ancestor(cursor.paragraph, 'tbl');
  if (controlsIn(table ?? cursor.paragraph).length === 0) return [];
  const controls = [...new Set(paragraphs.slice(paragraphs.indexOf(cursor.paragraph)).flatMap(controlsIn))];
  return !table || (controls[0] && ancestor(controls[0], 'tbl') === table) ? controls : [];
}
