// Offers subjects and names under each search box, as an ARIA combobox. The box works the same without it.
"use strict";

for (const [n, input] of document.querySelectorAll("input[data-completions]").entries()) {
  const list = document.createElement("ul");
  list.id = `completions-${n}`;
  list.className = "completions";
  list.hidden = true;
  list.setAttribute("role", "listbox");
  list.setAttribute("aria-label", input.getAttribute("aria-label"));
  input.after(list);
  input.type = "text"; // a search input cannot be a combobox, and Escape would empty it
  input.enterKeyHint = "search";
  input.autocomplete = "off";
  input.setAttribute("role", "combobox");
  input.setAttribute("aria-autocomplete", "list");
  input.setAttribute("aria-controls", list.id);
  input.setAttribute("aria-expanded", "false");

  let typed = input.value;
  let active = -1; // the chosen option, or -1 for the text as typed
  let timer, request;

  const show = (texts) => {
    list.replaceChildren(...texts.map((text, i) => {
      const option = document.createElement("li");
      option.id = `${list.id}-${i}`;
      option.dir = "auto";
      option.textContent = text;
      option.setAttribute("role", "option");
      return option;
    }));
    active = -1;
    list.hidden = texts.length === 0;
    list.style.insetBlockStart = `${input.offsetTop + input.offsetHeight + 2}px`;
    list.style.minInlineSize = `min(${input.offsetWidth}px, 100%)`;
    input.setAttribute("aria-expanded", String(!list.hidden));
    input.removeAttribute("aria-activedescendant");
  };

  const cancel = () => {
    clearTimeout(timer);
    request?.abort();
  };

  const close = () => {
    cancel();
    show([]);
  };

  const ask = async () => {
    request = new AbortController();
    try {
      const address = `${input.dataset.completions}?q=${encodeURIComponent(typed)}`;
      const response = await fetch(address, { signal: request.signal });
      show((await response.json()).completions.map((completion) => completion.text));
    } catch (error) {
      if (error.name !== "AbortError") show([]);
    }
  };

  // The arrow keys go round the options and the text as typed.
  const move = (step) => {
    cancel();
    const options = [...list.children];
    const stops = options.length + 1;
    active = ((active + 1 + step + stops) % stops) - 1;
    options.forEach((option, i) => option.setAttribute("aria-selected", String(i === active)));
    input.value = options[active]?.textContent ?? typed;
    if (active >= 0) input.setAttribute("aria-activedescendant", options[active].id);
    else input.removeAttribute("aria-activedescendant");
  };

  input.addEventListener("input", () => {
    cancel();
    typed = input.value;
    if (typed.trim() === "") show([]);
    else timer = setTimeout(ask, 120);
  });

  input.addEventListener("keydown", (event) => {
    if (event.isComposing || list.hidden) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      move(event.key === "ArrowDown" ? 1 : -1);
    } else if (event.key === "Escape") {
      input.value = typed;
      close();
    }
  });

  input.addEventListener("blur", close);
  list.addEventListener("mousedown", (event) => event.preventDefault()); // keeps the focus in the box
  list.addEventListener("click", (event) => {
    const option = event.target.closest("li");
    if (!option) return;
    input.value = option.textContent;
    close();
    input.form.requestSubmit();
  });
}
