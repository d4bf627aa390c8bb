/** What Jest gets for an imported image or font. */
export default 'file-stub';
