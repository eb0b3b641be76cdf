import type { Catalog } from './catalog';

// prettier-ignore
export const host = {
  'disk.cannotRead': ['Cannot read {file}: {cause}.', '无法读取 {file}：{cause}。', '無法讀取 {file}：{cause}。'],
  'disk.cannotWrite': ['Cannot write {file}: {cause}.', '无法写入 {file}：{cause}。', '無法寫入 {file}：{cause}。'],
  'disk.missing': ['no such file or folder', '文件或文件夹不存在', '檔案或資料夾不存在'],
  'disk.denied': ['access is denied, or it is read-only', '没有访问权限，或为只读', '沒有存取權限，或為唯讀'],
  'disk.busy': ['another program is using it', '另一个程序正在使用它', '另一個程式正在使用它'],
  'disk.full': ['the disk is full', '磁盘已满', '磁碟已滿'],
  'disk.notAFile': ['it is a folder or a device, not a file', '它是文件夹或设备，不是文件', '它是資料夾或裝置，不是檔案'],
  'disk.tooLarge': ['it has {size} bytes, and the limit is {limit}', '其大小为 {size} 字节，上限为 {limit} 字节', '其大小為 {size} 位元組，上限為 {limit} 位元組'],

  'settingsFile.unreadable': ['Cannot read the settings file {file}: {cause}. Default settings apply, and changes will not be saved.', '无法读取设置文件 {file}：{cause}。现使用默认设置，更改不会被保存。', '無法讀取設定檔 {file}：{cause}。目前使用預設設定，變更不會被儲存。'],
  'settingsFile.keptAside': ['{fault} The file as it was is kept as {copy}.', '{fault}原文件已保留为 {copy}。', '{fault}原檔案已保留為 {copy}。'],
  'settingsFile.notSaved': ['{cause} The setting applies until Motion Utility closes.', '{cause}该设置仅在本次运行期间有效。', '{cause}此設定僅在本次執行期間有效。'],
  'settingsFile.damaged': ['The settings file {file} is damaged. Default settings apply.', '设置文件 {file} 已损坏，现使用默认设置。', '設定檔 {file} 已損毀，目前使用預設設定。'],
  'settingsFile.invalidFields': ['The settings file {file} has invalid values for {fields}. Their defaults apply.', '设置文件 {file} 中 {fields} 的值无效，这些项现使用默认值。', '設定檔 {file} 中 {fields} 的值無效，這些項目改用預設值。'],
  'settingsFile.newer': ['The settings file {file} belongs to a later version of Motion Utility. It is left as it is, so changes will not be saved.', '设置文件 {file} 属于更新版本的 Motion Utility。该文件保持不变，因此更改不会被保存。', '設定檔 {file} 屬於較新版本的 Motion Utility。該檔案維持不變，因此變更不會被儲存。'],

  'host.badArguments': ['The command {name} was refused: {cause}', '命令 {name} 被拒绝：{cause}', '命令 {name} 遭拒絕：{cause}'],
  'unsaved.title': ['Unsaved Work', '有未保存的内容', '有未儲存的內容'],
  'closing.question': ['{work} Close and lose it?', '{work} 仍要关闭并放弃吗？', '{work} 仍要關閉並放棄嗎？'],
  'closing.discard': ['Close Anyway', '仍然关闭', '仍然關閉'],
  'host.pageCrashed': ['The window’s page crashed ({reason}) and was loaded again. The motion that it had started was told to stop.', '窗口页面崩溃（{reason}），已重新加载。由它启动的运动已被命令停止。', '視窗頁面當機（{reason}），已重新載入。由它啟動的運動已被命令停止。'],
  'host.pageKeepsCrashing': ['The window’s page keeps crashing ({reason}). Try “motion-utility serve” and a browser.', '窗口页面反复崩溃（{reason}）。请尝试“motion-utility serve”并使用浏览器。', '視窗頁面反覆當機（{reason}）。請改用「motion-utility serve」與瀏覽器。'],
  'host.dialogOpen': ['A file dialog is already open, perhaps behind this window. Finish or cancel it first.', '已有文件对话框打开，可能在本窗口后面。请先完成或取消它。', '已有檔案對話方塊開啟，可能在本視窗後方。請先完成或取消它。'],
  'link.lost': ['The connection to Motion Utility is lost. If it is still running, it stops the motion that this page started. Trying to reconnect.', '与 Motion Utility 的连接已断开。若它仍在运行，会停止本页面启动的运动。正在尝试重新连接。', '與 Motion Utility 的連線已中斷。若它仍在執行，會停止本頁面啟動的運動。正在嘗試重新連線。'],

  'serve.listening': ['Open this address in a browser on this computer. Ctrl+C ends the utility.', '请在本机的浏览器中打开此地址。按 Ctrl+C 结束程序。', '請在本機的瀏覽器中開啟此網址。按 Ctrl+C 結束程式。'],
  'serve.portInUse': ['Port {port} is in use. Choose another, or leave out --port.', '端口 {port} 已被占用。请另选端口，或省略 --port。', '連接埠 {port} 已被占用。請改用其他連接埠，或省略 --port。'],
  'serve.cannotListen': ['Cannot listen on port {port}: {cause}.', '无法监听端口 {port}：{cause}。', '無法監聽連接埠 {port}：{cause}。'],
  'serve.forbidden': ['Use the whole address that “motion-utility serve” printed. It changes with every run.', '请使用“motion-utility serve”输出的完整地址。该地址每次运行都会改变。', '請使用「motion-utility serve」輸出的完整網址。該網址每次執行都會改變。'],
} as const satisfies Catalog;
