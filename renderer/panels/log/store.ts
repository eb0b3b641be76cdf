import { create } from 'zustand';
import type { LogFilter, LogRow, ProgramLanguage } from '#app/contract/field-kit';

export const PAGE_ROWS = 200;

interface LogView {
  search: string;
  filter: LogFilter;
  allCards: boolean;
  /** 0 holds the newest entries. */
  page: number;
  from?: LogRow;
  to?: LogRow;
  language: ProgramLanguage;
}

export const useLogView = create<LogView>(() => ({
  search: '',
  filter: 'all',
  allCards: false,
  page: 0,
  language: 'c',
}));

/** A new question starts at the newest entries. */
export function changeQuery(change: Partial<Pick<LogView, 'search' | 'filter' | 'allCards'>>): void {
  useLogView.setState({ ...change, page: 0 });
}
