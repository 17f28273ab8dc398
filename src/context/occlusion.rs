//! Occlusion queries, which count the samples that pass the depth and stencil tests.

use super::Context;
use super::names::Names;
use super::statistics::BatchEnd;
use crate::backend::QueryName;
use crate::error::{Error, Outcome, check_operation};

#[derive(Default)]
pub(super) struct Queries {
    names: Names<QueryName>,
    active: Option<u32>,
}

impl Context {
    /// Reserves names for queries.
    #[doc(alias = "glGenQueries")]
    pub fn gen_queries(&mut self, count: usize) -> Vec<u32> {
        self.immediately(|gl| gl.queries.names.generate(count))
    }

    /// Deletes queries, ending one that is active.
    #[doc(alias = "glDeleteQueries")]
    pub fn delete_queries(&mut self, names: &[u32]) {
        self.immediately(|gl| {
            for name in names {
                if gl.queries.active == Some(*name) {
                    gl.end_active_query()?;
                }
                gl.queries.names.remove(*name).inspect(|query| gl.backend.delete_query(*query));
            }
            Ok(())
        })
    }

    /// Whether a query has this name. It has once it has been begun.
    #[doc(alias = "glIsQuery")]
    pub fn is_query(&mut self, name: u32) -> bool {
        self.immediately(|gl| Ok(gl.queries.names.get(name).is_some()))
    }

    /// Counts in the query `name` the samples that `body` draws.
    pub fn with_query<T>(&mut self, name: u32, body: impl FnOnce(&mut Context) -> T) -> T {
        self.begin_query(name);
        let result = body(self);
        self.end_query();
        result
    }

    /// Starts to count samples in the query `name`.
    #[doc(alias = "glBeginQuery")]
    pub fn begin_query(&mut self, name: u32) {
        self.command(move |gl| {
            check_operation(name != 0, "0 is no name for a query")?;
            check_operation(gl.queries.active.is_none(), "another query is still active")?;
            gl.flush_batch(BatchEnd::Query);
            let query = gl.backend.begin_query(gl.queries.names.get(name).copied())?;
            gl.queries.active = Some(name);
            gl.queries.names.insert(name, query)
        });
    }

    /// Stops counting samples.
    #[doc(alias = "glEndQuery")]
    pub fn end_query(&mut self) {
        self.command(Context::end_active_query);
    }

    fn end_active_query(&mut self) -> Outcome {
        self.queries.active.take().ok_or(Error::operation("no query is active"))?;
        self.flush_batch(BatchEnd::Query);
        self.backend.end_query();
        Ok(())
    }

    /// The name of the active query, which is 0 if there is none. `None` means that the call was refused.
    #[doc(alias = "glGetQueryiv")]
    pub fn get_current_query(&mut self) -> Option<u32> {
        self.immediately(|gl| Ok(Some(gl.queries.active.unwrap_or(0))))
    }

    /// Whether [`get_query_result`](Self::get_query_result) would return without waiting.
    #[doc(alias = "glGetQueryObjectiv")]
    pub fn get_query_available(&mut self, name: u32) -> Option<bool> {
        self.immediately(|gl| gl.ended_query(name).map(|query| Some(gl.backend.query_is_ready(query))))
    }

    /// The samples that passed.
    #[doc(alias = "glGetQueryObjectuiv")]
    pub fn get_query_result(&mut self, name: u32) -> Option<u32> {
        self.immediately(|gl| gl.ended_query(name).map(|query| Some(gl.backend.query_result(query))))
    }

    fn ended_query(&self, name: u32) -> Outcome<QueryName> {
        check_operation(self.queries.active != Some(name), "the query is still active")?;
        self.queries.names.get(name).copied().ok_or(Error::operation("no query of that name has been begun"))
    }
}
