// Makes the README's picture, `docs/playground.png`, from the built page.

import { join } from "node:path";
import { launch, serve, verdict } from "./browser";
import { repository } from "./paths";

const browser = await launch("--disable-lcd-text");
const page = await browser.newPage({
  viewport: { width: 1360, height: 1022 },
  colorScheme: "light",
});
await page.goto(`${await serve()}#example=spin_lock_wrong.rg`);
await verdict(page);
await page.locator(".run").first().locator("tbody tr").last().click();
await page.screenshot({ path: join(repository, "docs/playground.png") });
await browser.close();
