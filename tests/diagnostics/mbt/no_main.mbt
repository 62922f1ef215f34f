fn helper() -> Unit {} // E0104
