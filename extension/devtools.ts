import { publishTheme } from "./shell/theme.ts";

publishTheme();
chrome.devtools.panels.create("Hrefscope", "/icons/32.png", "/extension/panel.html");
chrome.devtools.panels.elements.createSidebarPane("Hrefscope", (pane) => pane.setPage("/extension/sidebar.html"));
