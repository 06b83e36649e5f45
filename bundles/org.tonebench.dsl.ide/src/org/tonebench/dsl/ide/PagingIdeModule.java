package org.tonebench.dsl.ide;

/** Use this class to register ide components. */
public class PagingIdeModule extends AbstractPagingIdeModule {}
