module.exports = require('@openunits/js-quantities');
