//! proc_address
