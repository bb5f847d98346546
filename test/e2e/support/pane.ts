/** Works the pane as a user would, by roles and labels. */
export function paneOf(page) {
  const screen = page.locator(".pane [role=tabpanel]:not([hidden])");
  const field = (label) => screen.getByLabel(label, { exact: true });
  const button = (name) => screen.getByRole("button", { name, exact: true });

  /** Waits for the screen's job to end, and gives its message. */
  async function outcome() {
    await button("Cancel").waitFor({ state: "detached" });
    return (await screen.locator(".actions :is([role=status], [role=alert])").allTextContents()).join("");
  }

  return {
    screen,
    field,
    button,
    outcome,
    async open(name) {
      await page.locator(".pane").getByRole("tab", { name }).click();
      await page.getByRole("tabpanel", { name }).waitFor();
      // What-if and Plan are fetched when they are first opened, and Plan then looks for a saved setup.
      await screen.locator("[aria-busy=true]").waitFor({ state: "detached" });
    },
    /** Gives files, as paths or as { name, mimeType, buffer }, to the chooser that a button opens. */
    async choose(name, files) {
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(name).click()]);
      await chooser.setFiles(files);
      return outcome();
    },
    listed: (name) => screen.getByRole("list", { name }).getByRole("listitem").allInnerTexts(),
    questions: () => screen.locator(".question legend").allTextContents(),
    unfold: (title) => screen.locator("summary", { hasText: title }).click(),
    /** Types into inputs and picks from lists, by their labels. */
    async set(values) {
      for (const [label, value] of Object.entries(values)) {
        if (await field(label).evaluate((element) => element.tagName === "SELECT"))
          await field(label).selectOption(value);
        else await field(label).fill(value);
      }
    },
    async run(name) {
      await button(name).click();
      return outcome();
    },
    /** Starts a job, and cancels it once an activity shows progress. The page watches, since a poll could miss it. */
    async runAndCancel(name, activity) {
      await screen.evaluate((panel, label) => {
        const observer = new MutationObserver(() => {
          if (!panel.querySelector(`[role=progressbar][aria-label^="${label}"]:not([value="0"])`)) return;
          observer.disconnect();
          [...panel.querySelectorAll(".actions *")].findLast((each) => each.textContent === "Cancel").click();
        });
        observer.observe(panel, { subtree: true, childList: true, attributes: true });
      }, activity);
      await button(name).click();
      return outcome();
    },
    /** The hint or error under a field. */
    noteAt: (label) =>
      field(label).evaluate(
        (element) => document.getElementById(element.getAttribute("aria-describedby")).textContent,
      ),
    chosenAt: (label) => field(label).evaluate((element) => element.selectedOptions[0].textContent),
  };
}
