// Paper is white and cannot be clicked: print in the light theme, with the folded text open.
addEventListener("beforeprint", () => {
  const page = document.documentElement;
  const theme = page.dataset.theme;
  const folds = document.querySelectorAll("article details:not([open], .hide, .checks)");
  page.dataset.theme = "light";
  folds.forEach((fold) => (fold.open = true));
  const restore = () => {
    page.dataset.theme = theme;
    folds.forEach((fold) => (fold.open = false));
  };
  addEventListener("afterprint", restore, { once: true });
});

// On a phone, Contents covers the page, and the theme would leave it open.
addEventListener("click", (event) => {
  event.target.closest("#pst-secondary-sidebar-modal a[href]")?.closest("dialog").close();
});
