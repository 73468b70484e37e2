import { create } from 'zustand';
import type { TablePlan } from '../../../layout/plan';
import type { Caption } from '../../../model/captions/caption';
import type { Page } from '../../../model/page';
import type { Settings } from '../../../model/settings';

export interface Planned {
  table: TablePlan;
  page: Page;
  captionPoints: number | undefined;
  quality: Settings['quality'];
  /** By row id. */
  notes: Map<string, RowNote>;
  /** Set where the table is the user's own, filled. `firstPage` has its first new picture. */
  form?: { action?: string; firstPage: number };
}

/** What the plan means for one row. */
export interface RowNote {
  caption?: Caption;
  /** With its chapter: "2-1". */
  number?: string;
  /** The heading that it goes under. */
  group?: string;
  /** The share of its size that a picture keeps, where its own caption takes the rest. */
  shrunkTo?: number;
  /** Where it is too low to print well. */
  ppi?: number;
}

export interface PlanStore {
  /** What Insert would make now. Undefined with no pictures, or where they cannot be laid out. */
  planned?: Planned;
  problem?: string;
  /** Why the table at the cursor cannot be filled. Word may have shown it as it was, so Insert is not barred. */
  doubt?: string;
}

interface Readiness {
  ready: number;
  total: number;
  /** What the ready pictures add to the document, identical ones counted once. */
  bytes: number;
}

export const usePlan = create<PlanStore>(() => ({}));
export const useReadiness = create<Readiness>(() => ({ ready: 0, total: 0, bytes: 0 }));
