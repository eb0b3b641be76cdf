appId: motion-utility
copyright: Copyright (c) 2026 The Motion Utility contributors
artifactName: ${name}-${version}-${os}-${arch}.${ext}
directories:
  buildResources: build
  output: dist
publish: null
extraMetadata:
  # The deb target insists on a home page, and the project has none.
  homepage: ''
  desktopName: motion-utility.desktop

# Everything is bundled but koffi, which comes prebuilt.
npmRebuild: false
files:
  - out/{main,preload,renderer}/**
  - build/window-icon.png
  - '!out/*/licenses.md'
  - '!out/main/cli.cjs'
  - '!node_modules/koffi/{doc,lib,vendor}'
  - '!node_modules/koffi/src/koffi/src/abi'
  - '!node_modules/koffi/**/*.{asm,S,cc,def,hh,inc,js,md,txt}'
  - '!node_modules/koffi/cnoke.cjs'
  - '!node_modules/@koromix/*/musl_*'
asar:
  smartUnpack: false
asarUnpack: '**/*.node'
extraFiles:
  - { from: LICENSE, to: LICENSE.txt }
  - THIRD-PARTY-NOTICES.md
  - { from: out/main/licenses.md, to: licenses/main.md }
  - { from: out/renderer/licenses.md, to: licenses/interface.md }
  - { from: node_modules/koffi/LICENSE.txt, to: licenses/koffi.txt }
afterPack: build/package/after-pack.cjs
electronLanguages: [en-US, zh-CN, zh-TW]

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # The page has no cookies, and encrypting them would ask Linux users to unlock their keyring.
  enableCookieEncryption: false

win:
  target: [nsis, portable]
  icon: build/icon.ico
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
  installerLanguages: [en_US, zh_CN, zh_TW]
  artifactName: ${name}-${version}-win-${arch}-setup.${ext}
portable:
  artifactName: ${name}-${version}-win-${arch}-portable.${ext}

linux:
  target: [AppImage, deb]
  icon: build/icon.png
  executableName: motion-utility
  category: Science;Engineering
  synopsis: Utility for Advantech PCI motion cards
  maintainer: The Motion Utility contributors
deb:
  packageCategory: electronics
  depends: [libgtk-3-0, libnss3, libasound2, libgbm1, xdg-utils]
  recommends: [fonts-noto-cjk]
