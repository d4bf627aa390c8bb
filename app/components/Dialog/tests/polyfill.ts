// jsdom has the <dialog> element but none of its behaviour. The browser tests cover the real one.
Object.assign(HTMLDialogElement.prototype, {
  showModal() {
    this.open = true;
    this.querySelector('input, button')?.focus();
  },
  close() {
    this.open = false;
    void Promise.resolve().then(() => this.dispatchEvent(new Event('close')));
  },
});

document.addEventListener('keydown', ({ key }) => {
  if (key === 'Escape') document.querySelector('dialog[open]')?.close();
});
