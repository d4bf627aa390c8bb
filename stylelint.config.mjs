export default { extends: '@bedplate/toolchain/presets/stylelint.mjs' };
