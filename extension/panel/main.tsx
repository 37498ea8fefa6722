import { mount } from "../shell/mount.tsx";
import { connect, keepAlive } from "./connection.ts";
import { watchNetwork } from "./network.ts";
import { Panel } from "./Panel.tsx";

watchNetwork();
connect();
keepAlive();
void mount("panel", <Panel />);
