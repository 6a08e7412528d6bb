// @ts-check

/**
 * @param {string} name
 * @param {{arrayBuffer(): Promise<ArrayBuffer>}} content
 * @returns {Promise<void>}
 */
async function saveFile(name, content) {
  const url = URL.createObjectURL(new Blob([await content.arrayBuffer()]));
  Object.assign(document.createElement('a'), {href: url, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/**
 * Prints one of the results that a page shows.
 * @param {Element} result
 * @returns {void}
 */
function printResult(result) {
  result.classList.add('printed');
  addEventListener('afterprint', () => result.classList.remove('printed'), {once: true});
  print();
}

/**
 * A browser may refuse to store anything, and the page works without.
 * @param {string} key
 * @param {string | null} value Null to read it.
 * @returns {string | null}
 */
function keptInTab(key, value) {
  try {
    if (value !== null) sessionStorage.setItem(key, value);
    return value === null ? sessionStorage.getItem(key) : null;
  } catch {
    return null;
  }
}
