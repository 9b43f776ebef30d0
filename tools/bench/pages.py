"""The size of the pages of large runs, and how long Chromium takes over them."""
import os
import pathlib
from typing import Any

from harness import MENGER, WORK, Job, Measured, menger, publish

# Resolves once the browser has drawn what was changed before.
NEXT_FRAME = "requestAnimationFrame(() => requestAnimationFrame(arguments[0]))"


def renderer_seconds(browser: Any) -> float:
    browser.execute_async_script(NEXT_FRAME)
    metrics = browser.execute_cdp_cmd("Performance.getMetrics", {})["metrics"]
    return float(next(metric["value"] for metric in metrics if metric["name"] == "ProcessTime"))


def page_row(browser: Any, name: str, run: Measured) -> list[object]:
    page = WORK / "page.html"
    # A new tab has a new process, whose whole time counts.
    browser.switch_to.new_window("tab")
    browser.get(page.as_uri())
    browser.execute_cdp_cmd("Performance.enable", {})
    loaded = renderer_seconds(browser)
    browser.execute_script("document.getElementById('next').click()")
    stepped = renderer_seconds(browser)
    if browser.get_log("browser"):
        raise RuntimeError(f"the page of {name} has errors")
    messages = run.result().get("messages")
    return [name, f"{messages:,}" if messages else "", f"{page.stat().st_size / 1e6:.2f}",
            f"{loaded:.2f}", f"{stepped - loaded:.2f}"]


def pages() -> None:
    from browser import start_browser  # The other parts need no Selenium.

    facebook = pathlib.Path(os.environ["MENGER_GRAPHS"]) / "facebook_combined.txt"
    rows = []
    browser = start_browser()
    try:
        for command in ("run", "stream", "congest", "parallel", "components"):
            seed = [] if command == "components" else ["--seed", 1]
            run = menger(command, facebook, *seed, "--page", "page.html")
            rows.append(page_row(browser, f"`{command}`", run))
        run = Job(MENGER.with_name("menger_chatter"), "run", facebook, "--protocol", "chatter",
                  "--json", "--page", "page.html").finish()
        rows.append(page_row(browser, "`run --protocol chatter`", run))
    finally:
        browser.quit()
    publish("pages", ["on Facebook", "messages", "MB", "to load", "a step"], rows)


PARTS = {"pages": pages}
NEED_GRAPHS = {"pages"}
PAGE = "pages"
