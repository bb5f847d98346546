/*
 * The entry of functions.js. The build reads each file in declarations/ for functions.json and
 * appends its CustomFunctions.associate calls, so each must be imported here.
 */
import "./declarations/stock";
import "./declarations/expediting";
import "./declarations/warehouse";
import "./declarations/outlook";
import "./declarations/contracts";
import "./declarations/studies";
import "./declarations/unit-cost";
