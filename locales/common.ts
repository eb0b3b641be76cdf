import type { Catalog } from './catalog';

// prettier-ignore
export const common = {
  'problem.unexpected': ['Unexpected fault: {cause}', '意外故障：{cause}', '非預期的錯誤：{cause}'],
  'number.empty': ['{field} is empty. Enter a number.', '{field} 为空，请输入数字。', '{field} 是空的，請輸入數字。'],
  'number.ambiguous': ['{field}: “{text}” can be read two ways. Write {whole} or {fraction}.', '{field}：“{text}”有两种读法，请写成 {whole} 或 {fraction}。', '{field}：「{text}」有兩種讀法，請寫成 {whole} 或 {fraction}。'],
  'number.unreadable': ['{field}: “{text}” is not a number. Use digits and at most one decimal point or comma.', '{field}：“{text}”不是数字。请只用数字和至多一个小数点。', '{field}：「{text}」不是數字。請只用數字與至多一個小數點。'],
  'number.range': ['{field} is {value}; it must be from {min} to {max}.', '{field} 为 {value}，必须在 {min} 至 {max} 之间。', '{field} 為 {value}，必須介於 {min} 至 {max}。'],
  'number.aboveRange': ['{field} is {value}; it must be above {min} and at most {max}.', '{field} 为 {value}，必须大于 {min} 且不超过 {max}。', '{field} 為 {value}，必須大於 {min} 且不超過 {max}。'],
  'number.wholeRange': ['{field} is {value}; it must be a whole number from {min} to {max}.', '{field} 为 {value}，必须是 {min} 至 {max} 之间的整数。', '{field} 為 {value}，必須是 {min} 至 {max} 的整數。'],
  'file.saved': ['Saved {file}.', '已保存 {file}。', '已儲存 {file}。'],
  'edit.undo': ['Undo', '撤销', '復原'],
  'edit.redo': ['Redo', '重做', '重做'],
  'edit.clearAll': ['Clear All', '全部清除', '全部清除'],
  'edit.notSaved': ['not saved', '未保存', '未儲存'],
  'edit.discard': ['Discard Changes', '放弃修改', '放棄修改'],
  'label.axis': ['Axis', '轴', '軸'],
  'label.card': ['Card', '板卡', '軸卡'],
  'label.setting': ['Setting', '设置项', '設定項目'],
  'label.time': ['Time', '时间', '時間'],
  'axis.resetCounter': ['Reset Counter', '计数器清零', '計數器歸零'],
  'follow.same': ['Same', '同向', '同向'],
  'follow.opposite': ['Opposite', '反向', '反向'],
} as const satisfies Catalog;
