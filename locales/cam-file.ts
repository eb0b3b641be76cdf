import type { Catalog } from './catalog';

// prettier-ignore
export const camFile = {
  'camFile.field': ['Point {point}, {name}', '第 {point} 点 {name}', '第 {point} 點 {name}'],
  'camFile.count': ['A cam table has {min} to {max} points; this one has {count}.', '凸轮表应有 {min} 至 {max} 个点，此表有 {count} 个。', '凸輪表應有 {min} 至 {max} 個點，此表有 {count} 個。'],
  'camFile.notRising': ['{field} is {value}; it must be above the previous point’s {previous}.', '{field} 为 {value}，必须大于前一点的 {previous}。', '{field} 為 {value}，必須大於前一點的 {previous}。'],
  'camFile.openEnds': ['The cam does not run from (0, 0) to ({moduleRange}, 0), so the slave may not end a period where it began.', '凸轮不是从 (0, 0) 到 ({moduleRange}, 0)，从轴在一个周期后可能不回到起点。', '凸輪不是從 (0, 0) 到 ({moduleRange}, 0)，從軸在一個週期後可能不回到起點。'],
  'camFile.noHead': ['A .bin of {size} bytes is too short to be a cam table.', '{size} 字节的 .bin 太短，不是凸轮表。', '{size} 位元組的 .bin 太短，不是凸輪表。'],
  'camFile.size': ['The file has {size} bytes, but a cam table of {count} points has {expected}. It is cut short, or is another kind of file.', '文件有 {size} 字节，而 {count} 个点的凸轮表应为 {expected} 字节。文件已被截断，或是其他类型的文件。', '檔案有 {size} 位元組，而 {count} 個點的凸輪表應為 {expected} 位元組。檔案已被截斷，或是其他類型的檔案。'],
  'camFile.noColumn': ['The table has no {column} column. A cam table has X_Pos, Y_Pos, Range and Slope.', '表格缺少 {column} 列。凸轮表应有 X_Pos、Y_Pos、Range 和 Slope。', '表格缺少 {column} 欄。凸輪表應有 X_Pos、Y_Pos、Range 與 Slope。'],
  'camFile.cli.about': ['show and convert cam tables (.csv, .bin)', '显示和转换凸轮表（.csv、.bin）', '顯示與轉換凸輪表（.csv、.bin）'],
  'camFile.cli.show': ['print a cam table', '显示凸轮表', '顯示凸輪表'],
  'camFile.cli.convert': ['convert a cam table, by the files’ extensions', '按扩展名转换凸轮表', '依副檔名轉換凸輪表'],
} as const satisfies Catalog;
