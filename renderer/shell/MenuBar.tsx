import * as Menubar from '@radix-ui/react-menubar';
import type { ReactNode } from 'react';
import { LANGUAGES, type Language } from '#app/languages';
import { inWindow } from '../link/link';
import { useSelectedCard } from '../state/card';
import { changeSettings, languageOf, useSettings } from '../state/settings';
import { useText } from '../state/text';
import { ACTIONS, perform, type Action } from './actions';

// Each in its own language, so that it can be found from any other.
const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', 'zh-CN': '简体中文', 'zh-TW': '繁體中文' };
const PARTS = ['toolbar', 'statusBar', 'deviceTree'] as const;
const THEMES = ['system', 'light', 'dark'] as const;

function Menu({ label, children }: { label: string; children: ReactNode }) {
  return (
    <Menubar.Menu>
      <Menubar.Trigger className="button button-quiet">{label}</Menubar.Trigger>
      <Menubar.Portal>
        <Menubar.Content className="menu" align="start" sideOffset={4}>
          {children}
        </Menubar.Content>
      </Menubar.Portal>
    </Menubar.Menu>
  );
}

function Item({ action }: { action: Action }) {
  const t = useText();
  const card = useSelectedCard();
  return (
    <Menubar.Item className="menu-item" disabled={action.needsCard && !card} onSelect={() => perform(action)}>
      {t(action.label)}
    </Menubar.Item>
  );
}

const Rule = () => <Menubar.Separator className="menu-rule" />;

/** In the page rather than native, so that `serve` has the same menus and an open one never blocks Stop All. */
export function MenuBar() {
  const t = useText();
  const settings = useSettings();
  return (
    <Menubar.Root className="row" style={{ gap: 0 }}>
      <Menu label={t('menu.file')}>
        <Item action={ACTIONS.load} />
        <Item action={ACTIONS.save} />
        <Item action={ACTIONS.backups} />
        <Item action={ACTIONS.compare} />
        <Item action={ACTIONS.openCapture} />
        <Rule />
        <Item action={ACTIONS.refresh} />
        <Item action={ACTIONS.download} />
        {inWindow && <Rule />}
        {inWindow && <Item action={ACTIONS.exit} />}
      </Menu>
      <Menu label={t('menu.language')}>
        <Menubar.RadioGroup value={languageOf(settings)}>
          {LANGUAGES.map((language) => (
            <Menubar.RadioItem
              key={language}
              className="menu-item"
              lang={language}
              value={language}
              onSelect={() => changeSettings({ language })}
            >
              {LANGUAGE_NAMES[language]}
            </Menubar.RadioItem>
          ))}
        </Menubar.RadioGroup>
      </Menu>
      <Menu label={t('menu.view')}>
        {PARTS.map((part) => (
          <Menubar.CheckboxItem
            key={part}
            className="menu-item"
            checked={settings[part]}
            onCheckedChange={(shown) => changeSettings({ [part]: shown })}
          >
            {t(`view.${part}`)}
          </Menubar.CheckboxItem>
        ))}
        <Rule />
        <Menubar.RadioGroup value={settings.theme}>
          {THEMES.map((theme) => (
            <Menubar.RadioItem
              key={theme}
              className="menu-item"
              value={theme}
              onSelect={() => changeSettings({ theme })}
            >
              {t(`theme.${theme}`)}
            </Menubar.RadioItem>
          ))}
        </Menubar.RadioGroup>
      </Menu>
      <Menu label={t('menu.help')}>
        <Item action={ACTIONS.whyNotMoving} />
        <Item action={ACTIONS.supportBundle} />
        <Rule />
        <Item action={ACTIONS.install} />
        <Item action={ACTIONS.supportPage} />
        <Item action={ACTIONS.about} />
      </Menu>
    </Menubar.Root>
  );
}
