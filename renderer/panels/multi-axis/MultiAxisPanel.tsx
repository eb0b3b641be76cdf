import { useText } from '../../state/text';
import { Tabs } from '../../widgets/Tabs';
import { ChartRecordings, PathPlotTab, SpeedChartTab } from './ChartTabs';
import { PathTab } from './editor/PathTab';
import { ErrorBanner } from './Errors';
import { GroupBar } from './GroupBar';
import { GroupProvider } from './GroupProvider';
import { InterpolationTab } from './InterpolationTab';
import styles from './multi-axis.module.css';
import { showTab, usePanel, type Tab } from './store';
import { TangentButtons } from './Tangent';
import { UnitsNote } from './Units';

const CONTENT = { move: InterpolationTab, path: PathTab, plot: PathPlotTab, chart: SpeedChartTab };
const TABS: readonly Tab[] = ['move', 'path', 'plot', 'chart'];

export default function MultiAxisPanel() {
  const t = useText();
  const tab = usePanel((panel) => panel.tab);
  const Content = CONTENT[tab];
  return (
    <GroupProvider>
      <div className={styles.panel}>
        <GroupBar />
        <UnitsNote />
        {tab !== 'move' && <ErrorBanner />}
        <div className={styles.tabbed}>
          <Tabs
            label={t('group.tabs')}
            tabs={TABS.map((id) => ({ id, label: t(`group.tab.${id}`) }))}
            current={tab}
            onChange={showTab}
          >
            <Content />
          </Tabs>
          <TangentButtons />
        </div>
      </div>
      <ChartRecordings />
    </GroupProvider>
  );
}
