// What the printed link carries: the token and a language. They are kept, and taken off the address.

function take() {
  const given = new URLSearchParams(location.hash.slice(1));
  if (!given.has("token")) return false;
  localStorage.token = given.get("token");
  localStorage.language ??= given.get("lang") ?? "en";
  history.replaceState(null, "", "/");
  return true;
}

take();
addEventListener("hashchange", () => take() && location.reload());
// Another tab has the link of a console that was started since.
addEventListener("storage", ({ key }) => key === "token" && location.reload());

export const token = localStorage.token ?? "";
