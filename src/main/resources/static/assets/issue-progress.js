// Keeps the newsletter's progress on a post's page current while the issue goes out.
const EVERY_MS = 3000;

async function refresh() {
  const shown = document.getElementById("db-issue");
  if (!shown?.dataset.source) {
    return;
  }
  const response = document.hidden ? null : await fetch(shown.dataset.source, { redirect: "error" }).catch(() => null);
  if (response?.ok) {
    const current = new DOMParser().parseFromString(await response.text(), "text/html");
    // While the buttons stay the same they are left in place, so that they keep the focus.
    const id = current.getElementById("db-issue")?.dataset.phase === shown.dataset.phase ? "db-issue-state" : "db-issue";
    document.getElementById(id)?.replaceWith(current.getElementById(id) ?? "");
  }
  setTimeout(refresh, EVERY_MS);
}

setTimeout(refresh, EVERY_MS);
