import { mount } from "../shell/mount.tsx";
import { takeCheckEntry } from "./check.ts";
import { connect } from "./connection.ts";
import { watchNetwork } from "./network.ts";
import { Panel } from "./Panel.tsx";
import { watchTraces } from "./tracing.ts";

watchNetwork(takeCheckEntry);
watchTraces();
connect();
void mount("panel", <Panel />);
