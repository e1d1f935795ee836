// Stands in for a module of Node that a package asks for and never uses.
module.exports = {};
