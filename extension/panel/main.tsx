import { mount } from "../shell/mount.tsx";
import { connect, keepAlive } from "./connection.ts";
import { Panel } from "./Panel.tsx";

connect();
keepAlive();
void mount("panel", <Panel />);
