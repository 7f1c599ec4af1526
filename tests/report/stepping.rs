//! The page of `rgcert explore -o` in headless Chromium.

use crate::browser::chromium;
use crate::run::Folder;
use serde_json::{Value, json};

const SOURCE: &str = "theory Lost # </ol><script>document.title = 'injected'</script>
var x : int
procedure add_two
  ensures x' = x + 2
begin
  x := x + 1 ∥
  x := x + 1
end";

/// Uses the controls of the page in the frame, and notes what is shown after each.
const PROBE: &str = r##"<!DOCTYPE html><meta charset="utf-8"><script>
onload = () => {
  const page = frames[0].document, one = selector => page.querySelector(selector);
  const press = key => page.dispatchEvent(new KeyboardEvent("keydown", { key }));
  const actions = [
    () => {},
    () => one("#next").click(),
    () => press("ArrowRight"),
    () => page.querySelectorAll("tbody tr")[3].click(),
    () => press("End"),
    () => one("#next").click(),
    () => one("#back").click(),
  ];
  const views = actions.map(action => {
    action();
    const state = [...page.querySelectorAll("dl")].filter(it => it.offsetParent);
    return [one("output").textContent, one("li.current")?.id ?? null,
      state.map(it => it.textContent).join(), state[0].querySelectorAll(".changed").length];
  });
  const root = page.documentElement;
  document.body.textContent = JSON.stringify({ views, title: page.title, overflows: root.scrollWidth > root.clientWidth });
};
</script><body><iframe src=run.html width=340></iframe>"##;

pub fn one_can_step_through_a_run() {
    let folder = Folder::with(&[("a.rg", SOURCE), ("probe.html", PROBE)]);
    folder.run(&["explore", "a.rg", "-o", "run.html"]).shows(1, &["wrote run.html"]);
    let dom = chromium(&folder, &["--dump-dom", folder.path("probe.html").to_str().unwrap()]);
    let found = dom.split_once("<body>").and_then(|(_, rest)| rest.split_once("</body>"));
    let found: Value =
        serde_json::from_str(found.unwrap().0).unwrap_or_else(|why| panic!("{why}: {dom}"));
    let views = json!([
        ["step 0 of 4", null, "x0", 0],
        ["step 1 of 4", "line6", "x0", 0],
        ["step 2 of 4", "line7", "x0", 0],
        ["step 3 of 4", "line6", "x1", 1],
        ["step 4 of 4", "line7", "x1", 0],
        ["step 4 of 4", "line7", "x1", 0],
        ["step 3 of 4", "line6", "x1", 1],
    ]);
    assert_eq!(found, json!({ "views": views, "title": "A run of add_two", "overflows": false }));
}
