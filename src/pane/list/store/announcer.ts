import { create } from 'zustand';

/** What screen readers are told of a change that others simply see. The count makes a repeat heard again. */
export const useAnnouncement = create(() => ({ text: '', count: 0 }));

export function announce(text: string): void {
  useAnnouncement.setState(({ count }) => ({ text, count: count + 1 }));
}
