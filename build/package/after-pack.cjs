const { rmSync } = require('node:fs');
const path = require('node:path');

// electron-builder removes Electron's own launcher only from a runtime that it downloaded itself.
module.exports = ({ appOutDir }) => rmSync(path.join(appOutDir, 'resources/default_app.asar'), { force: true });
