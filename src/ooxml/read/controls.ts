import { ancestor, attribute, child } from './nodes';

export function isInLockedControl(element: Element): boolean {
  const control = ancestor(element, 'sdt');
  if (!control) return false;
  return (
    /contentLocked$/i.test(attribute(child(control, 'sdtPr', 'lock')) ?? '') || isInLockedControl(control)
  );
}
