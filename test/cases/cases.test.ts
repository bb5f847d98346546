/* Each folder holds exports with one awkward trait, and most have in clean/ a twin that says the same plainly. */
import answers from "./answers.json";
import cases from "./cases.json";
import { testCases } from "./support";

testCases(__dirname, cases, answers);
