module.exports = require('@openunits/catalog');
