/* Each folder is a small made-up business in which the right action is plain. */
import { join } from "node:path";
import { testCases } from "../cases/support";
import demand from "./demand/cases.json";
import outlook from "./outlook/cases.json";

describe("what is coming", () => testCases(join(__dirname, "outlook"), outlook));
describe("demand", () => testCases(join(__dirname, "demand"), demand));
