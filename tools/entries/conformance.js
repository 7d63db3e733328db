module.exports = require('@openunits/conformance');
