// Sends the bag's forms without leaving the page. Every one of them also works without this script.
// The server draws all states: after a change, each element marked data-bag is replaced by its new self.
"use strict";

{
  const status = document.getElementById("bag-status");
  // One change at a time, or two quick first clicks would each make a bag.
  let queue = Promise.resolve();
  let fade;

  function say(message, failed, language) {
    const line = document.createElement("p"); // a new node, so that the same words are read out again
    line.className = failed ? "notice bad" : "notice good";
    line.textContent = message;
    line.lang = language ?? status.closest("[lang]").lang;
    if (line.lang === "en") line.dir = "ltr";
    status.replaceChildren(line);
    clearTimeout(fade);
    fade = setTimeout(() => status.replaceChildren(), failed ? 20000 : 5000);
  }

  // Returns a function that puts the focus back on the same control, or else as near to it as is left.
  function holdFocus() {
    const focused = document.activeElement;
    const item = focused.closest(".bag-item");
    const near = [focused, focused.closest("[id]"), item?.nextElementSibling, item?.previousElementSibling, focused.closest("[data-bag]")];
    const ids = near.map((element) => element?.id).filter(Boolean);
    return () => {
      if (focused.isConnected) return;
      const place = ids.map((id) => document.getElementById(id)).find(Boolean);
      const control = place?.querySelector("button:not(.without-script)");
      (place?.matches("select") || !control ? place : control)?.focus({ preventScroll: true });
    };
  }

  async function refresh(address) {
    const response = await fetch(address, { cache: "no-store" });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    const restoreFocus = holdFocus();
    for (const old of document.querySelectorAll("[data-bag]")) {
      const fresh = page.getElementById(old.id);
      if (fresh && !fresh.isEqualNode(old)) old.replaceWith(fresh);
    }
    restoreFocus();
  }

  async function send(form, action, body) {
    try {
      const response = await fetch(action, { method: "POST", body, headers: { Accept: "text/plain" } });
      const plain = response.headers.get("Content-Type")?.startsWith("text/plain");
      const message = plain ? await response.text() : `${status.dataset.refused} (HTTP ${response.status})`;
      if (!response.ok) form.reset();
      await refresh(body.get("back") ?? location.href);
      say(message, !response.ok, plain ? response.headers.get("Content-Language") : null);
    } catch {
      say(status.dataset.unreachable, true);
    }
  }

  document.addEventListener("submit", (event) => {
    const form = event.target;
    if (!form.matches(".bag-form")) return;
    event.preventDefault();
    const body = new URLSearchParams(new FormData(form));
    queue = queue.then(() => send(form, form.action, body));
  });

  // The second click of a double click would land on the opposite button, or on the next item's.
  document.addEventListener("click", (event) => {
    if (event.detail > 1 && event.target.closest(".bag-form button")) event.preventDefault();
  });

  // A page that the Back button brings out of a cache shows the bag as it was.
  window.addEventListener("pageshow", (event) => {
    if (event.persisted || performance.getEntriesByType("navigation")[0]?.type === "back_forward") {
      queue = queue.then(() => refresh(location.href)).catch(() => {});
    }
  });

  document.addEventListener("change", (event) => {
    if (event.target.matches(".bag-form select")) event.target.form.requestSubmit();
  });

  document.documentElement.classList.add("scripted");
}
