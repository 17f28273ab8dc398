//! Occlusion queries in the driver.

use glow::HasContext;

use super::Backend;
use crate::error::{Error, Outcome};

#[derive(Clone, Copy, Debug)]
pub(crate) struct QueryName(glow::Query);

impl Backend {
    /// Counts samples in `reused`, or in a new query.
    pub fn begin_query(&mut self, reused: Option<QueryName>) -> Outcome<QueryName> {
        self.enter();
        // SAFETY: the context is current, and these calls take no pointers.
        unsafe {
            let query =
                reused.map_or_else(|| self.gl.create_query().map(QueryName), Ok).map_err(|_| Error::OUT_OF_MEMORY)?;
            self.gl.begin_query(glow::SAMPLES_PASSED, query.0);
            Ok(query)
        }
    }

    pub fn end_query(&mut self) {
        self.enter();
        // SAFETY: the context is current, and the call takes no pointers.
        unsafe { self.gl.end_query(glow::SAMPLES_PASSED) };
    }

    pub fn query_is_ready(&mut self, query: QueryName) -> bool {
        self.query_parameter(query, glow::QUERY_RESULT_AVAILABLE) != 0
    }

    /// Waits for the count.
    pub fn query_result(&mut self, query: QueryName) -> u32 {
        self.query_parameter(query, glow::QUERY_RESULT)
    }

    fn query_parameter(&mut self, query: QueryName, name: u32) -> u32 {
        self.enter();
        // SAFETY: the context is current, and both parameters are single numbers.
        unsafe { self.gl.get_query_parameter_u32(query.0, name) }
    }

    pub fn delete_query(&mut self, query: QueryName) {
        self.enter();
        // SAFETY: the context is current, and nothing else owns the name.
        unsafe { self.gl.delete_query(query.0) };
    }
}
