package blog.daybook.server;

import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.EnableScheduling;

/** Scheduled tasks and the job queue run only in a process that listens on a port, and never in a command. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnExpression("${server.port:0} >= 0")
@EnableScheduling
class SchedulingConfiguration {}
