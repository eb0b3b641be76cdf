import type { Catalog } from './catalog';

// prettier-ignore
export const configFile = {
  'file.tooLarge': ['The file has {size} bytes; the limit for this kind of file is {limit}.', '文件有 {size} 字节，此类文件的上限为 {limit} 字节。', '檔案有 {size} 位元組，此類檔案的上限為 {limit} 位元組。'],
  'file.empty': ['The file is empty.', '文件为空。', '檔案是空的。'],
  'file.workbook': ['This is a workbook, an Office document or an archive. Save it as CSV or plain text first.', '这是工作簿、Office 文档或压缩包，请先另存为 CSV 或纯文本。', '這是活頁簿、Office 文件或壓縮檔，請先另存為 CSV 或純文字。'],
  'file.notText': ['The file holds binary data, not text. It is damaged, or has the wrong extension.', '文件内容是二进制数据而非文本，可能已损坏或扩展名有误。', '檔案內容是二進位資料而非文字，可能已損毀或副檔名有誤。'],
  'file.field': ['Line {line}, {name}', '第 {line} 行 {name}', '第 {line} 行 {name}'],
  'table.quote': ['Line {line}: a quotation mark is misplaced or never closed.', '第 {line} 行：引号位置有误或未闭合。', '第 {line} 行：引號位置有誤或未成對。'],
  'table.notFound': ['No table was found. Its columns should be {columns}.', '未找到表格，应有以下各列：{columns}。', '找不到表格，應有下列欄位：{columns}。'],
  'table.aboveHeader': ['Line {line} holds data, but the header is on line {header}. Move the header to the top.', '第 {line} 行是数据，表头却在第 {header} 行。请将表头移到最上方。', '第 {line} 行是資料，標題列卻在第 {header} 行。請將標題列移到最上方。'],
  'table.secondHeader': ['Line {line} is a second header with other columns. Keep one table in a file.', '第 {line} 行是另一个列不相同的表头。每个文件只能有一个表格。', '第 {line} 行是另一個欄位不同的標題列。每個檔案只能有一個表格。'],
  'table.columnTwice': ['Line {line}: there are two {column} columns.', '第 {line} 行：{column} 列出现了两次。', '第 {line} 行：{column} 欄出現了兩次。'],
  'table.tooLong': ['The table has {rows} rows; the limit is {limit}.', '表格有 {rows} 行，上限为 {limit} 行。', '表格有 {rows} 列，上限為 {limit} 列。'],
  'table.tooWide': ['Line {line}: “{text}” lies beyond the table’s {limit} columns. Is a decimal comma splitting a number?', '第 {line} 行：“{text}”超出了表格的 {limit} 列。是否有数字被小数逗号分开？', '第 {line} 行：「{text}」超出表格的 {limit} 欄。是否有數字被小數逗號分開？'],
  'property.readOnly': ['{field} cannot be changed.', '{field} 是只读的。', '{field} 是唯讀的。'],
  'property.notAnOption': ['{field} is {value}; it must be one of {options}.', '{field} 为 {value}，必须是 {options} 之一。', '{field} 為 {value}，必須是 {options} 其中之一。'],
  'property.aboveCeiling': ['{field} is {value}; it must not exceed {other}, which is {max}.', '{field} 为 {value}，不得超过 {other}（{max}）。', '{field} 為 {value}，不得超過 {other}（{max}）。'],
  'property.notAMultiple': ['{field} is {value}; it must be a multiple of {multipleOf}.', '{field} 为 {value}，必须是 {multipleOf} 的倍数。', '{field} 為 {value}，必須是 {multipleOf} 的倍數。'],
} as const satisfies Catalog;
