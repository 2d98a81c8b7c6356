import { byId } from "./page/dom.js";
import { offerLink } from "./page/notices.js";
import { showTabs, type Tab } from "./page/tabs.js";
import { type Desk, openDesk } from "./work/desk.js";
import { linkTo } from "./work/link.js";
import { Remote } from "./worker/remote.js";
import type { Services } from "./worker/serve.js";

const desk = await openDesk();

/** A view whose code and whose worker load side by side. */
function tab<Service extends keyof Services>(
  title: string,
  service: Service,
  load: () => Promise<{ mount(parent: HTMLElement, desk: Desk, remote: Remote<Service>): void }>,
): Tab {
  async function fill(panel: HTMLElement): Promise<void> {
    const remote = new Remote(service);
    (await load()).mount(panel, desk, remote);
  }
  return { title, fill };
}

showTabs(desk, {
  prove: tab("Prove", "prove", () => import("./prove/view.js")),
  normalize: tab("Normalize", "normalize", () => import("./terms/normalize.js")),
  tautologies: tab("Tautologies", "tautologies", () => import("./terms/tautologies.js")),
  session: tab("Session", "session", () => import("./session/view.js")),
});

byId("share").addEventListener("click", async () => offerLink(await linkTo(desk.work)));

// A link that is pasted over this page's address changes only its fragment.
addEventListener("hashchange", () => location.reload());
