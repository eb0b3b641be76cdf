import { create } from 'zustand';
import type { Args } from '#app/contract/commands';
import { nearestLanguage, type Language } from '#app/languages';
import { DEFAULT_SETTINGS } from '#app/settings/defaults';
import type { Settings } from '#app/settings/schema';
import { send } from './commands';
import { attempt, notify } from './notices';

export const useSettings = create<Settings>(() => DEFAULT_SETTINGS);
export const useVersion = create<string>(() => '');

export async function loadSettings(): Promise<void> {
  await attempt(async () => {
    const { settings, version, warnings } = await send('host.info', {});
    useSettings.setState(settings, true);
    useVersion.setState(version, true);
    for (const warning of warnings) notify('warning', warning);
  });
}

/** Takes effect at once; a failure to store it is reported. */
export function changeSettings(change: Args<'settings.change'>['change']): void {
  useSettings.setState(change);
  void attempt(() => send('settings.change', { change }));
}

export const languageOf = ({ language }: Settings): Language => language ?? nearestLanguage(navigator.language);

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

/** The theme in force. A canvas draws again when it changes. */
export const useTheme = create<'light' | 'dark'>(() => 'light');

function applyToPage(): void {
  const settings = useSettings.getState();
  const systemTheme = systemIsDark.matches ? 'dark' : 'light';
  const theme = settings.theme === 'system' ? systemTheme : settings.theme;
  document.documentElement.dataset.theme = theme;
  document.documentElement.lang = languageOf(settings);
  useTheme.setState(theme, true);
}

useSettings.subscribe(applyToPage);
systemIsDark.addEventListener('change', applyToPage);
applyToPage();
