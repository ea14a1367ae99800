import * as z from "zod";
import type { Source } from "../model/recipe";
import type { Role } from "../model/role";
import { profileTable } from "../propose/profile/table-profile";
import { withRole } from "../propose/roles/change-role";
import { sourcePlace } from "./support/options";
import { definePanel } from "./define";
import { tableSamplesIn } from "../context/samples";

export const withRolePanel = definePanel({
  name: "withRole",
  options: {
    at: sourcePlace,
    source: z.custom<Source>().describe("that source as it now stands"),
    header: z.string().describe("the column"),
    role: z.custom<Role>().describe("its new role"),
  },
  async answer({ built }, _, change) {
    const table = profileTable((await tableSamplesIn(built))[change.at]);
    return withRole(change.source, table, change.header, change.role);
  },
});
