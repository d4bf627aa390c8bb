// A form has a property for each of its controls, which hides the DOM's own of that name. These are
// the ones that React, this app, test tools and browser extensions need.
const NEEDED = new Set(
  `nodeName nodeType nodeValue tagName localName namespaceURI ownerDocument isConnected getRootNode
  parentNode parentElement childNodes children firstChild lastChild firstElementChild
  lastElementChild nextSibling previousSibling nextElementSibling previousElementSibling shadowRoot
  assignedSlot appendChild insertBefore removeChild cloneNode textContent attributes getAttribute
  getAttributeNode hasAttribute hasAttributes setAttribute removeAttribute classList style contains
  matches closest querySelector querySelectorAll compareDocumentPosition getBoundingClientRect
  getClientRects checkVisibility addEventListener removeEventListener dispatchEvent elements submit
  requestSubmit reset checkValidity reportValidity wasSubmitted`.split(/\s+/),
);

const PREFIX = 'field:';

/** The `name` attribute for a field: its own name, wherever that does no harm. */
export const controlName = (field: string) => (NEEDED.has(field) ? PREFIX + field : field);

export function fieldName(control: string) {
  const field = control.slice(PREFIX.length);
  return controlName(field) === control ? field : control;
}
