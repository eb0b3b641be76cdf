import type { Catalog } from './catalog';

// prettier-ignore
export const io = {
  'io.inputs': ['Digital Input', '数字量输入', '數位輸入'],
  'io.outputs': ['Digital Output', '数字量输出', '數位輸出'],
  'io.hex': ['Hex', '十六进制', '十六進位'],
  'io.newByte': ['New value (hex)', '新值（十六进制）', '新值（十六進位）'],
  'io.setByte': ['Set All', '全部写入', '全部寫入'],
  'io.notAByte': ['New value: “{text}” is not a byte. Write one or two hex digits, from 00 to FF.', '新值：“{text}”不是一个字节。请输入 00 至 FF 的一到两位十六进制数。', '新值：「{text}」不是一個位元組。請輸入 00 至 FF 的一到兩位十六進位數。'],
  'io.name': ['Name', '名称', '名稱'],
  'io.nameOf': ['Name of {channel}', '{channel} 的名称', '{channel} 的名稱'],
  'io.history': ['{channel} history. Times on: {count}', '{channel} 的历史：接通 {count} 次', '{channel} 的歷程：導通 {count} 次'],
  'io.historyHelp': ['The strips show the last {seconds} s, read about every {ms} ms. A shorter pulse may be missed.', '条带显示最近 {seconds} s，约每 {ms} ms 读取一次，更短的脉冲可能漏掉。', '長條顯示最近 {seconds} s，約每 {ms} ms 讀取一次，更短的脈波可能遺漏。'],
  'analog.channel': ['Channel {channel}', '通道 {channel}', '通道 {channel}'],
  'analog.voltsOf': ['Channel {channel} in volts', '通道 {channel} 电压', '通道 {channel} 電壓'],
  'analog.rawOf': ['Channel {channel} in counts', '通道 {channel} 原始值', '通道 {channel} 原始值'],
  'analog.counts': ['counts', '原始值', '原始值'],
  'analog.onChannel1': ['The difference is read on channel 1.', '差分值从通道 1 读取。', '差動值由通道 1 讀取。'],
  'analog.mode': ['Channel Mode', '通道模式', '通道模式'],
  'analog.singleEnded': ['Single-ended', '单端', '單端'],
  'analog.differential': ['Differential', '差分', '差動'],
  'analog.range': ['Input Range', '输入量程', '輸入範圍'],
  'analog.period': ['Sampling Period', '采样周期', '取樣週期'],
  'analog.help': ['The period is from {min} to {max} ms. Readings are taken while this tab is shown.', '采样周期为 {min} 至 {max} ms。仅在显示本页时采样。', '取樣週期為 {min} 至 {max} ms。僅在顯示本頁時取樣。'],
  'analog.trend': ['Trend', '趋势图', '趨勢圖'],
  'analog.volts': ['Input (V)', '输入（V）', '輸入（V）'],
  'analog.clear': ['Clear', '清除', '清除'],
} as const satisfies Catalog;
