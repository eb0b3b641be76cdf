import { Code } from '#app/card/error-codes';
import type { Driver } from '../../driver';
import type { Card } from '../card';
import type { Chip, Firmware } from '../firmware';
import { answer, type Host } from '../host';

type Kind = keyof Firmware['progress'];

function prepare({ firmware }: Card, kind: Kind, chip: Chip | undefined): number {
  if (!chip) return Code.InvalidInputParam;
  if (firmware.busy) return Code.Dsp_FwIsDownloading;
  chip.stage = 'prepared';
  firmware.progress[kind] = () => 0;
  return Code.SUCCESS;
}

async function write(host: Host, card: Card, kind: Kind, chip: Chip, path: string): Promise<number> {
  const { firmware, setup } = card;
  if (firmware.busy) return Code.Dsp_FwIsDownloading;
  if (chip.stage !== 'prepared') return Code.Dsp_FwDownloadStepError;
  chip.stage = 'writing';
  const start = card.cycle;
  const duration = setup.firmwareDurationMs;
  const file = await host.readFile(path);
  if (!file?.length) {
    chip.stage = 'prepared';
    return file ? Code.InvalidFileLength : Code.OpenFileFailed;
  }
  const share = () => (card.cycle - start >= duration ? 1 : (card.cycle - start) / duration);
  firmware.progress[kind] = share;
  await host.until(() => share() === 1 || !setup.answering);
  const reached = share();
  firmware.progress[kind] = () => reached;
  chip.stage = setup.answering ? 'written' : 'idle';
  return setup.answering ? Code.SUCCESS : Code.DownloadFileFailed;
}

function finish(chip: Chip): number {
  if (chip.stage !== 'written') return Code.Dsp_FwDownloadStepError;
  chip.finish();
  return Code.SUCCESS;
}

export function firmwareCalls(host: Host) {
  const { onCard, onCardSlow } = host;
  const progress = (kind: Kind) =>
    onCard(({ firmware, setup }, rate: Float64Array) =>
      answer(rate, firmware.progress[kind]() * setup.firmwareProgressScale),
    );

  return {
    GetDSPFrmWareDwnLoadRate: progress('dsp'),
    DevDownLoadDSPFrmWare_STP1: onCardSlow(async (card) => prepare(card, 'dsp', card.firmware.dsp)),
    DevDownLoadDSPFrmWare_STP2: onCardSlow((card, path) => write(host, card, 'dsp', card.firmware.dsp, path)),
    DevDownLoadDSPFrmWare_STP3: onCardSlow(async (card) => finish(card.firmware.dsp)),
    GetCPLDDownLoadRate: progress('fpga'),
    DownLoadCPLD_ST1: onCardSlow(async (card, number) => prepare(card, 'fpga', card.firmware.fpgas[number])),
    DownLoadCPLD_ST2: onCardSlow(async (card, number, path) => {
      const chip = card.firmware.fpgas[number];
      return chip ? (await write(host, card, 'fpga', chip, path)) || finish(chip) : Code.InvalidInputParam;
    }),
  } satisfies Partial<Driver>;
}
