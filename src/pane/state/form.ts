import { create } from 'zustand';
import type { TablePlan } from '../../layout/plan';
import type { TableContext } from '../../layout/table';
import type { Picture } from '../../model/picture';
import type { Field, Settings } from '../../model/settings';
import { useIsInCell } from './destination';
import { useIsEditing } from './editedTable';
import { useSettings } from './settings';

interface FormPreview {
  table: TablePlan;
  /** What Insert will do, where that is more than filling empty cells. */
  action?: string;
}

/** The table at the cursor, or the packed form. It brings its own code, which the first screen does without. */
export interface FormInView {
  kind: 'placeholders' | 'controls' | 'cells' | 'packed';
  /** What its placeholders ask of each picture. */
  fields: readonly Field[];
  /** Whether a placeholder takes each picture's number. */
  asksForNumber: (settings: Settings) => boolean;
  /** Throws a `UserError` where Insert would be refused. */
  plan: (pictures: readonly Picture[], settings: Settings, context: TableContext) => FormPreview | undefined;
}

export const useForm = create<{ form?: FormInView }>(() => ({}));

/** Whether a packed form would go in, in place of a new table. */
export function useInsertsPackedForm(): boolean {
  const [isEditing, isInCell] = [useIsEditing(), useIsInCell()];
  return useSettings(({ settings }) => settings.form !== null) && !isEditing && !isInCell;
}

/** The settings, with a field for each placeholder of the form that has none. */
export function withFormFields(settings: Settings, form = useForm.getState().form): Settings {
  const own = new Set(settings.fields.map(({ name }) => name.toLowerCase()));
  const more = form?.fields.filter(({ name }) => !own.has(name.toLowerCase())) ?? [];
  return more.length > 0 ? { ...settings, fields: [...settings.fields, ...more] } : settings;
}

export function useSettingsWithFormFields(): Settings {
  return withFormFields(
    useSettings((state) => state.settings),
    useForm((state) => state.form),
  );
}
